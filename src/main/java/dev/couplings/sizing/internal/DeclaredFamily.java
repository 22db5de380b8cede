package dev.couplings.sizing.internal;

import dev.couplings.catalog.Table;
import dev.couplings.sizing.Applications;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Step;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The base of our families: it answers {@link Family}'s getters from one {@link FamilyDeclaration}. */
public abstract class DeclaredFamily implements Family {
    private final FamilyDeclaration declared;

    protected DeclaredFamily(FamilyDeclaration declared) {
        this.declared = declared;
    }

    @Override
    public String id() {
        return declared.id;
    }

    @Override
    public int position() {
        return declared.position;
    }

    @Override
    public Set<Arrangement> arrangements() {
        return declared.arrangements;
    }

    @Override
    public Traits traits() {
        return new Traits(declared.damping, declared.backlash, declared.lubricated);
    }

    @Override
    public boolean rigid() {
        return declared.rigid;
    }

    @Override
    public boolean specialDesign() {
        return declared.specialDesign;
    }

    @Override
    public List<Table<?>> tables() {
        return declared.tables;
    }

    @Override
    public List<Step> steps() {
        return declared.steps;
    }

    @Override
    public List<Field> options() {
        return declared.options;
    }

    @Override
    public @Nullable Applications applications() {
        return declared.applications;
    }
}
