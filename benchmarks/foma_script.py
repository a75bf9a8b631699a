"""Says a rule file and a CG stream in foma's language. It knows only the syntax that the conformance grammar uses."""
import re

BUILT_IN = r"""
. = \[@@ | @ | @/ | @< | @>] ;
@<> = @< [. | @ | @/]* @> ;
.. = [. | @ | @<>]* ;
UNIQUE(X) = \[X .. X] ;
"""
TOKEN = re.compile(r'"[^"]*"|\.\.?|(?<=[\])])\+|[\[\]()|&~$\\*?,:]|[^\s\[\]()|&~$\\*?,:".]+\(?')
OPERATORS = {"\\": "~$", **{sign: sign for sign in "[ ] ( ) | & ~ $ * + ? , - _ =>".split()}}


class Script:
    def __init__(self) -> None:
        self.symbols: dict[str, str] = {}
        self.names: dict[str, str] = {}
        self.rules: list[str] = []
        self.lines: list[str] = []

    def symbol(self, text: str) -> str:
        return self.symbols.setdefault(text, f'"s{len(self.symbols)}"')

    def expression(self, tokens: list[str], parameters: list[str]) -> str:
        return " ".join(token if token in parameters else OPERATORS.get(token) or self.names.get(token)
                        or self.symbol(token) for token in tokens)

    def add_rules(self, source: str) -> None:
        for statement in re.sub(r"#.*|%phase.*", "", BUILT_IN + source).split(";"):
            tokens = TOKEN.findall(statement)
            if "=" in tokens:
                split = tokens.index("=")
                name = f"D{len(self.names)}" + ("(" if split > 1 else "")
                body = self.expression(tokens[split + 1:], tokens[1:split:2])
                self.lines.append(f"define {name}{''.join(tokens[1:split])} [{body}];")
                self.names[tokens[0]] = name
            elif tokens:
                self.rules.append(f"R{len(self.rules)}")
                self.lines.append(f"define {self.rules[-1]} [{self.expression(tokens[2:], [])}];")

    def add_parses(self, stream: str) -> None:
        """Intersects each sentence with the rules in turn, and prints the size of the result."""
        boundary = "[" + "|".join(map(self.symbol, ["@", "@/", "@<", "@>"])) + "]"
        for sentence in stream.strip().split("\n\n"):
            words = [self.cohort(cohort.splitlines()) for cohort in re.split(r"\n(?!\t)", sentence)]
            self.lines.append(f"define S {self.symbol('@@')} {boundary.join(words)} {self.symbol('@@')};")
            self.lines += [f"define S S & {rule};" for rule in self.rules]
            self.lines += ["echo PARSES", "regex S;", "clear stack"]

    def cohort(self, lines: list[str]) -> str:
        readings = []
        for tags in map(str.split, lines[1:]):
            functions = "|".join(self.symbol(tag) for tag in tags if tag.startswith("@"))
            readings.append(" ".join(self.symbol(tag) for tag in tags if not tag.startswith("@")) + f" [{functions}]")
        return f" {self.symbol(lines[0])} [{' | '.join(readings)}] "

    def text(self) -> str:
        return "\n".join(self.lines) + "\n"
