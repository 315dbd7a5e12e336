package io.solveq.common.internal.versions;

import java.util.List;

/**
 * The models in a set of jars. Each of the {@code mistakes} has kept a model or a variant out.
 * {@code whole} is false if a file could not be read as a jar, and so was left out.
 */
public record JarSurvey(List<DescribedModel> models, List<String> mistakes, boolean whole) {}
