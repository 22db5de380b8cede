package dev.couplings.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A file that is attached to a letter in the outbox. */
@Entity(name = "MailAttachment")
@Table(name = "mail_attachment")
public class AttachmentEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Column(name = "letter_id")
    public long letterId;

    public String name;

    @Column(name = "media_type")
    public String mediaType;

    public byte[] bytes;
}
