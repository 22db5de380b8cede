package dev.couplings.releases;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Records the tables that a version of the application came with. */
@Entity
@Table(name = "catalog_shipment")
public class ShipmentEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String fingerprint;
    public String version;

    @Column(name = "content_id")
    public long contentId;

    public boolean merged;
}
