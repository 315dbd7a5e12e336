package io.solveq.catalog.internal.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.Reference;
import io.solveq.formats.internal.files.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutFilesTest {
  @ParameterizedTest
  @CsvSource({"mps/exmip1.mps, ENDATA", "lp/exmip1.lp, End", "lp/circle.lp, End"})
  void aPublishedFileThatIsCutAnywhereIsRefused(String name, String marker) {
    byte[] whole = Reference.text(name).getBytes(StandardCharsets.UTF_8);
    int end = Reference.text(name).lastIndexOf(marker) + marker.length();
    CatalogModel mip = Catalog.bundled().find("mip").orElseThrow();

    for (int length = 0; length < end; length++) {
      List<InputFile> cut = List.of(InputFile.of(name, Arrays.copyOf(whole, length)));
      assertThatThrownBy(() -> mip.validate(cut), "cut at %d", length).isInstanceOf(BadInput.class);
    }
  }
}
