package dev.couplings.releases;

import dev.couplings.catalog.Mark;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** One stored catalogue table. */
@Entity
@Immutable
@Table(name = "catalog_table")
public class TableEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(generator = "catalog_table_seq")
    @SequenceGenerator(name = "catalog_table_seq", sequenceName = "catalog_table_seq")
    public Long id;

    @Column(name = "content_id")
    public long contentId;

    public String name;
    public String title;
    public String source;
    public String note;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<String> columns;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<Mark> marks;
}
