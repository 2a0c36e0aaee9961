/* Names that mean something in C++, DOT, JSON, LaTeX, Markdown or XML. */
%token class EOF node
%%
graph : "</td>" "&amp;" '\\' '"' '\'' "\\N" graph
      | "\\end{document}" '%' '$' '#' '_' '^' '~' '{' '}' '[' ']' '*'
      | '|' "```" "*/" "??/" "]]>" '\n' "\001" "\377" ' ' "a b"
      | "é" "Ж" "∧" "中" "ε" "•" "->" class EOF node
      ;
