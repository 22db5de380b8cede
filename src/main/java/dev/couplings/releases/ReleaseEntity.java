package dev.couplings.releases;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A stored catalogue release. */
@Entity
@Immutable
@Table(name = "catalog_release")
public class ReleaseEntity extends PanacheEntityBase {
    @Id
    public int number;

    @Column(name = "content_id")
    public long contentId;

    /** The release that was live before it; null for the first. */
    public @Nullable Integer base;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<StoredFinding> conflicts;

    @Column(name = "created_at")
    public Instant createdAt;
}
