package io.solveq.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.ModelInfo;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.modeling.internal.binding.RecordJson;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundledModelsTest {
  static Stream<Named<CatalogModel>> models() {
    return Catalog.bundled().models().stream()
        .filter(KitModel.class::isInstance)
        .map(model -> Named.of(model.name(), model));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyVariantBuildsItsExampleAndDefinesOnlyListedObjectives(CatalogModel model) {
    LoadedInstance instance = model.read(List.of(model.example()));
    List<String> listed = model.objectives().stream().map(ModelInfo.Objective::name).toList();
    assertThat(instance.warnings()).isEmpty();
    assertThat(model.description()).isNotBlank();
    for (ModelInfo.Variant variant : model.variants()) {
      List<String> log = new ArrayList<>();
      BuiltModel built = instance.build(variant.name(), RecordJson.object(), log::add);
      assertThat(built.program().stages()).isNotEmpty();
      assertThat(listed).containsAll(built.program().objectives().keySet());
      assertThat(log).noneMatch(line -> line.startsWith("warning"));
      assertThat(built.specification().get("constraints"))
          .isNotEmpty()
          .allSatisfy(family -> assertThat(family.get("sample").asText()).isNotBlank());
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theGeneratorGivesValidInstancesThatDependOnTheSeedAlone(CatalogModel model) {
    for (int size : new int[] {1, 2, 3, 4, 5, 30}) {
      assertThat(model.validate(List.of(model.generate(size, size)))).isEmpty();
    }
    assertThat(Documents.read(model.generate(7, 12)))
        .isEqualTo(Documents.read(model.generate(7, 12)))
        .isNotEqualTo(Documents.read(model.generate(8, 12)));
  }
}
