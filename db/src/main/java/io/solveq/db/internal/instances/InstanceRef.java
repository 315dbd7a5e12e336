package io.solveq.db.internal.instances;

import java.util.List;

/** A stored instance, with the names that one job gave its files. */
public record InstanceRef(String tenant, String hash, List<String> fileNames) {}
