package org.tannery.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds two faults of style that stricter tools than CI's refuse: a name that is used before its
 * declaration, and two names of a module that differ only in case (Verilator's SIMILARNAME).
 */
final class Names {
  private static final Pattern IGNORED =
      Pattern.compile("//.*|`.*|\"[^\"]*\"|\\(\\*.+?\\*\\)|'s?[bdh][0-9a-fx_]+|[.$]\\w+");
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
  private static final Set<String> DECLARING =
      Set.of(
          "wire",
          "reg",
          "integer",
          "genvar",
          "parameter",
          "localparam",
          "input",
          "output",
          "function",
          "signed");
  private static final Set<String> KEYWORDS =
      Set.of(
          "module endmodule endfunction generate endgenerate always initial assign assert posedge begin end if else for case endcase default"
              .split(" "));

  private final Map<String, String> declared = new HashMap<>();
  private final Set<String> faults = new TreeSet<>();

  private Names() {}

  /** Returns the faults of one module's text. */
  static Set<String> faults(String verilog) {
    Names names = new Names();
    names.scan(
        TOKEN
            .matcher(IGNORED.matcher(verilog).replaceAll(" "))
            .results()
            .map(MatchResult::group)
            .toList());
    return names.faults;
  }

  private void scan(List<String> tokens) {
    int depth = 0;
    int declarationDepth = -1;
    boolean expectsName = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
      if (DECLARING.contains(token) || isModule(token)) {
        declarationDepth = depth;
        expectsName = true;
      } else if (token.equals(";") || depth < declarationDepth) {
        declarationDepth = -1;
        expectsName = false;
      } else if (token.equals(",")) {
        expectsName |= depth == declarationDepth;
      } else if (token.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(token)) {
        boolean declares = expectsName && depth == declarationDepth;
        see(
            token,
            declares || (tokens.get(i - 1).equals(":") && tokens.get(i - 2).equals("begin")));
        expectsName &= !declares;
      }
    }
  }

  private static boolean isModule(String token) {
    return token.matches("tannery_\\w+|uart_[rt]x|board");
  }

  private void see(String name, boolean declares) {
    String key = name.toLowerCase(Locale.ROOT);
    String known = declares ? declared.putIfAbsent(key, name) : declared.get(key);
    if (known == null && !declares) {
      faults.add(name + " is used before its declaration");
    } else if (known != null && !known.equals(name)) {
      faults.add(name + " differs from " + known + " only in case");
    }
  }
}
