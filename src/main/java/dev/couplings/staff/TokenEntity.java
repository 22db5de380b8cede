package dev.couplings.staff;

import dev.couplings.platform.Secrets;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A stored API token. */
@Entity(name = "StaffToken")
@Table(name = "staff_token")
public class TokenEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Column(name = "secret_hash")
    public String secretHash;

    @ManyToOne
    @JoinColumn(name = "account_id")
    public AccountEntity account;

    public String label;

    @Column(name = "created_at")
    public Instant createdAt;

    @Column(name = "used_on")
    public @Nullable LocalDate usedOn;

    public boolean revoked;

    static void add(AccountEntity account, String label, String secret) {
        TokenEntity token = new TokenEntity();
        token.account = account;
        token.label = label;
        token.secretHash = Secrets.hash(secret);
        token.createdAt = Instant.now();
        token.persist();
    }
}
