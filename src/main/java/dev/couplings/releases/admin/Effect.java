package dev.couplings.releases.admin;

import dev.couplings.releases.Impact;
import java.util.List;

/**
 * How a draft changes the open enquiries and quotes. Of all the open configurations, those that would get another
 * answer.
 */
public record Effect(int open, List<Impact> changed) {}
