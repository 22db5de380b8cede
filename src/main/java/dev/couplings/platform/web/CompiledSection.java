package dev.couplings.platform.web;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import java.util.List;

/**
 * Keeps templates working that use <code>{#compiled page=page}…{/compiled}</code>: it renders its content, with its
 * parameters as variables.
 *
 * @deprecated It speeds nothing up. Leave the section out.
 */
@Deprecated
@EngineConfiguration
public class CompiledSection implements SectionHelperFactory<SectionHelper> {
    @Override
    public List<String> getDefaultAliases() {
        return List.of("compiled");
    }

    @Override
    public Scope initializeBlock(Scope outer, BlockInfo block) {
        block.getParameters().forEach(block::addExpression);
        return outer;
    }

    @Override
    public SectionHelper initialize(SectionInitContext context) {
        var parameters = context.getBlocks().get(0).expressions;
        return section -> section.evaluate(parameters)
                .thenCompose(
                        values -> section.execute(section.resolutionContext().createChild(values, null)));
    }
}
