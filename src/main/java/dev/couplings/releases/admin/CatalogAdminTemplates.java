package dev.couplings.releases.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The templates of the pages for catalogue upkeep. */
@CheckedTemplate(basePath = "releases")
final class CatalogAdminTemplates {
    private CatalogAdminTemplates() {}

    static native TemplateInstance overview(Overview page);

    static native TemplateInstance draft(DraftPage page);

    static native TemplateInstance release(ReleasePage page);
}
