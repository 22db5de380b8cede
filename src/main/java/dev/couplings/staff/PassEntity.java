package dev.couplings.staff;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

/** A stored secret that a staff member's browser holds in a cookie. */
@Entity(name = "StaffPass")
@Table(name = "staff_pass")
public class PassEntity extends PanacheEntityBase {
    @Id
    @Column(name = "secret_hash")
    public String secretHash;

    @Enumerated(EnumType.STRING)
    public Passes.Kind kind;

    @ManyToOne
    @JoinColumn(name = "account_id")
    public AccountEntity account;

    @Column(name = "expires_at")
    public Instant expiresAt;
}
