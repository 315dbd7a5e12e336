package io.solveq.e2e.deployment;

import java.util.List;
import java.util.Map;

/** What a deployment runs: a target of the Dockerfile, with arguments and settings. */
record Container(String target, List<String> arguments, Map<String, String> settings) {}
