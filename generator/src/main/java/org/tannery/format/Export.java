package org.tannery.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.io.FileSet;

/** Writes a code's matrices to files, from which {@link CodeFile} can read the same code back. */
@Internal
public final class Export {
  /** The format that is written unless the user names others. */
  public static final String DEFAULT_FORMAT = "alist";

  private final List<String> formats;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private Export(List<String> formats) {
    this.formats = formats.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * Writes each matrix in each format, and returns the names of the files in the directory.
   *
   * @param more further matrices, by the stems of their files' names
   */
  public static List<String> write(
      Code code, Map<String, SparseMatrix> more, List<String> formats, Path directory) {
    Export export = new Export(formats);
    if (code instanceof CssCode css) {
      export.add("hx", css.hx());
      export.add("hz", css.hz());
    } else if (code instanceof DetectorErrorModel model) {
      export.add("detectors", model.detectors());
      export.add("observables", model.observables());
      export.files.put("priors.txt", PriorsFile.write(model.priors()));
    }
    more.forEach(export::add);
    FileSet set = new FileSet("export");
    export.files.forEach(set::add);
    set.mergeInto(directory);
    return List.copyOf(export.files.keySet());
  }

  private void add(String stem, SparseMatrix matrix) {
    formats.forEach(format -> files.put(stem + "." + format, MatrixFiles.encode(matrix, format)));
  }
}
