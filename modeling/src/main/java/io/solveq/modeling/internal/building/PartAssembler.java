package io.solveq.modeling.internal.building;

import static java.util.Objects.requireNonNull;

import io.solveq.modeling.Formulation;
import io.solveq.modeling.Part;
import io.solveq.modeling.Parts;
import io.solveq.modeling.internal.discovery.Types;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds a model's parts, each after those that it uses. */
final class PartAssembler<I> {
  private final Formulation formulation;
  private final I instance;
  private final Map<Class<?>, Part<I, ?>> parts = new LinkedHashMap<>();
  private final Map<Class<?>, Optional<Object>> built = new HashMap<>();
  private final Set<Class<?>> underWay = new LinkedHashSet<>();

  private PartAssembler(Formulation formulation, I instance) {
    this.formulation = formulation;
    this.instance = instance;
  }

  // The type argument is tested against the instance before the cast.
  @SuppressWarnings("unchecked")
  static <I> Parts of(Formulation formulation, I instance, List<Class<?>> candidates) {
    PartAssembler<I> assembly = new PartAssembler<>(formulation, instance);
    for (Class<?> type : candidates) {
      if (Types.implementsWith(type, Part.class, instance.getClass())) {
        assembly.parts.put(type, (Part<I, ?>) Types.instantiate(type));
      }
    }
    assembly.parts.keySet().forEach(assembly::build);
    return new Access("The model", assembly.parts.keySet(), assembly.built);
  }

  private void build(Class<?> type) {
    if (built.containsKey(type)) {
      return;
    }
    if (!underWay.add(type)) {
      throw new IllegalStateException(
          "Parts use each other in a circle: %s, %s"
              .formatted(
                  underWay.stream().map(Class::getSimpleName).collect(Collectors.joining(", ")),
                  type.getSimpleName()));
    }
    Part<I, ?> part = parts.get(type);
    if (part == null) {
      throw new IllegalStateException(
          type.getName() + " is used as a part, but is not in the model's package or below it");
    }
    if (part.enabled(instance)) {
      part.uses().forEach(this::build);
      Access access = new Access(type.getSimpleName(), Set.copyOf(part.uses()), built);
      built.put(type, Optional.of(part.build(formulation, instance, access)));
    } else {
      formulation.log("part " + type.getSimpleName() + ": switched off");
      built.put(type, Optional.empty());
    }
    underWay.remove(type);
  }

  /** The parts that {@code user} may ask for. */
  private record Access(String user, Set<Class<?>> allowed, Map<Class<?>, Optional<Object>> built)
      implements Parts {

    @Override
    public <T> T get(Class<? extends Part<?, T>> part) {
      String off = "%s uses %s, which is switched off. Give both the same rule, or use find";
      return find(part)
          .orElseThrow(() -> new IllegalStateException(off.formatted(user, part.getSimpleName())));
    }

    // What a Part<?, T> built is a T.
    @SuppressWarnings("unchecked")
    @Override
    public <T> Optional<T> find(Class<? extends Part<?, T>> part) {
      if (!allowed.contains(part)) {
        throw new IllegalStateException(
            "%s uses %s without declaring it. Add it to uses()"
                .formatted(user, part.getSimpleName()));
      }
      return (Optional<T>) requireNonNull(built.get(part));
    }
  }
}
