package org.fsig.cfg.tdl;

import org.fsig.base.Place;

/* Cuts a TDL file into tokens. It never fails: what it cannot read becomes a token of a kind that no rule takes. */
%%

%class TdlLexer
%final
%unicode
%caseless
%line
%column
%type TdlToken
%ctorarg String file

%{
    private String file;

    private TdlToken token(int kind) {
        return token(kind, yytext());
    }

    private TdlToken token(int kind, String text) {
        return new TdlToken(kind, text, new Place(file, yyline + 1, yycolumn + 1));
    }

    private TdlToken string() {
        return token(TdlTokens.STRING, yytext().substring(1, yylength() - 1).replaceAll("(?s)\\\\(.)", "$1"));
    }
%}

%init{
    this.file = file;
%init}

Space      = [\s\u00a0\ufeff]
Identifier = [^\s\u00a0\ufeff\u0000-\u001f!\"#$%&'(),./:;<=>\[\]\^|\u201c\u201d]+
Escaped    = \\ [^]
Group      = "(" ([^)\\] | {Escaped})* ")"
InString   = [^\"\\] | {Escaped}

%%

{Space}+ | ";" [^\r\n]* | "#|" ~"|#"                  { }

":begin"                                              { return token(TdlTokens.BEGIN); }
":end"                                                { return token(TdlTokens.END); }
":type"                                               { return token(TdlTokens.TYPE); }
":instance"                                           { return token(TdlTokens.INSTANCE); }
":status"                                             { return token(TdlTokens.STATUS); }
":include"                                            { return token(TdlTokens.INCLUDE); }

":=" | ":<"                                           { return token(TdlTokens.DEFINE); }
":+"                                                  { return token(TdlTokens.ADD); }
"&"                                                   { return token(TdlTokens.AND); }
","                                                   { return token(TdlTokens.COMMA); }
"."                                                   { return token(TdlTokens.DOT); }
"..."                                                 { return token(TdlTokens.ELLIPSIS); }
"["                                                   { return token(TdlTokens.OPEN_MATRIX); }
"]"                                                   { return token(TdlTokens.CLOSE_MATRIX); }
"<"                                                   { return token(TdlTokens.OPEN_LIST); }
">"                                                   { return token(TdlTokens.CLOSE_LIST); }
"<!"                                                  { return token(TdlTokens.OPEN_DIFFERENCE); }
"!>"                                                  { return token(TdlTokens.CLOSE_DIFFERENCE); }

("%suffix" | "%prefix") ({Space}* {Group})+           { return token(TdlTokens.AFFIX); }
"%(" {Space}* ("letter-set" | "wild-card") {Space}* {Group} {Space}* ")"
                                                      { return token(TdlTokens.LETTER_SET); }

{Identifier}                                          { return token(TdlTokens.NAME); }
"#" {Identifier}                                      { return token(TdlTokens.TAG); }
"'" {Identifier}                                      { return token(TdlTokens.STRING, yytext().substring(1)); }
\"\"\" (\"{0,2} {InString})* \"\"\"                   { return token(TdlTokens.DOCUMENTATION); }
\" {InString}* \"                                     { return string(); }
"^" ([^$\\\n] | {Escaped})* "$"                       { return token(TdlTokens.REGEX); }

\" | \"\"\" | "#|"                                    { return token(TdlTokens.UNCLOSED); }
[^]                                                   { return token(TdlTokens.BAD_CHARACTER); }
