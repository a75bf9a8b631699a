package org.fsig.rules.syntax;

import org.fsig.base.Place;

/* Cuts a rule file into tokens. It never fails: what it cannot read becomes a token of a kind that no rule takes. */
%%

%class Lexer
%final
%unicode
%char
%type Lexeme
%ctorarg String file
%ctorarg String source

%{
    private String file;
    private String source;

    /** The line of the last token, its first offset and its last. JFlex would count a form feed as a line break too. */
    private int line;

    private int lineStart;
    private int lineEnd = -1;

    /** How many braces are open. */
    private int depth;

    private void resume() {
        yybegin(depth > 0 ? PATTERN : YYINITIAL);
    }

    private Lexeme token(int kind) {
        return token(kind, yytext());
    }

    private Lexeme token(int kind, String text) {
        int offset = (int) yychar;
        while (offset > lineEnd) {
            line++;
            lineStart = lineEnd + 1;
            int end = source.indexOf('\n', lineStart);
            lineEnd = end < 0 ? source.length() : end;
        }
        return new Lexeme(kind, text, new Place(file, line, offset - lineStart + 1), offset);
    }

    /** The token with straight quotes in place of curly ones. Flags may follow the closing quote. */
    private Lexeme quoted(int kind, char quote) {
        String text = yytext();
        int close = text.length() - 1;
        while (Character.isLetter(text.charAt(close))) {
            close--;
        }
        return token(kind, quote + text.substring(1, close) + quote + text.substring(close + 1));
    }
%}

%init{
    this.file = file;
    this.source = source;
%init}

/* Right after a closing bracket, where + is an operator whatever follows it. */
%xstate CLOSED

/* Inside braces, where quotes take flags and $ starts a variable. */
%state PATTERN

Space    = [\s\u00a0\ufeff]
NameChar = [^\s\u00a0\ufeff\u0000-\u001f\[\](){}|&~$\\*?,;:#.\"'\u201c\u201d\u2018\u2019]
/* A feature of UD with a layer, such as Number[psor]=Sing. */
Layered  = \p{L} [\p{L}\p{N}]* "[" [a-z0-9]+ "]="
Name     = ([{NameChar}--%] | {Layered} [\p{L}\p{N}]) {NameChar}*
Blank    = [ \t\u00a0]
Count    = {Blank}* [0-9]{1,6} {Blank}*
Counts   = "^{" {Count} ("," ({Count} | {Blank}*))? "}"

Double   = \" ([^\"\\\n] | \\ [^\n])* \" | \u201c ([^\u201d\\\n] | \\ [^\n])* \u201d
Single   = ' ([^'\\\n] | \\ [^\n])+ ' | \u2018 ([^\u2019\\\n] | \\ [^\n])+ \u2019

%%

<CLOSED> {
    "+"                                        { resume(); return token(Tokens.PLUS); }
    [^]                                        { resume(); yypushback(yylength()); }
}

<PATTERN> {
    {Double} [a-zA-Z]+                         { return quoted(Tokens.FLAGGED, '"'); }
    {Single} [a-zA-Z]+                         { return quoted(Tokens.FLAGGED, '\''); }
    ({Name} | {Layered})? ("$" \p{L} {NameChar}*)+           { return token(Tokens.TEMPLATE); }
}

{Space}+ | "#" [^\n]*                          { }

"%phase"                                       { return token(Tokens.PHASE); }
"%include"                                     { return token(Tokens.INCLUDE); }
"%cost" {Blank}+ [0-9]{1,6} ("." [0-9]+)?     { return token(Tokens.COST); }
("%accept" | "%reject") ({Blank} [^\n]*)?     { return token(Tokens.EXAMPLE); }
("%drop" | "%recost") ({Blank} [^\n;#]*)?      { return token(Tokens.AMENDMENT); }
"%for"                                         { return token(Tokens.FOR); }
"%strict"                                      { return token(Tokens.STRICT); }
"%map"                                         { return token(Tokens.MAP); }
"%forms" | "%lemmas"                           { return token(Tokens.WORD_LIST); }
"%" {NameChar}*                                { return token(Tokens.BAD_DIRECTIVE); }

"=>" | "->"                                    { return token(Tokens.ARROW); }
"="                                            { return token(Tokens.EQUALS); }
"_"                                            { return token(Tokens.CENTRE); }
"-"                                            { return token(Tokens.MINUS); }
"+"                                            { return token(Tokens.PLUS); }
"*"                                            { return token(Tokens.STAR); }
"?"                                            { return token(Tokens.ANY); }
"~"                                            { return token(Tokens.NOT); }
"$"                                            { return token(Tokens.CONTAINS); }
"\\"                                           { return token(Tokens.LACKS); }
"&"                                            { return token(Tokens.AND); }
"|"                                            { return token(Tokens.OR); }
","                                            { return token(Tokens.COMMA); }
":"                                            { return token(Tokens.COLON); }
";"                                            { depth = 0; resume(); return token(Tokens.SEMICOLON); }
"["                                            { return token(Tokens.OPEN_GROUP); }
"("                                            { return token(Tokens.OPEN_OPTION); }
"]"                                            { yybegin(CLOSED); return token(Tokens.CLOSE_GROUP); }
")"                                            { yybegin(CLOSED); return token(Tokens.CLOSE_OPTION); }
"{"                                            { depth++; resume(); return token(Tokens.OPEN_WORD); }
"}"                                            { depth = Math.max(0, depth - 1); yybegin(CLOSED); return token(Tokens.CLOSE_WORD); }
{Counts}                                       { return token(Tokens.COUNTS); }
{Layered} / "$"                                { return token(Tokens.NAME); }
{Name} / {Counts}                              { return token(Tokens.NAME); }

"-" / "("                                      { return token(Tokens.MINUS); }
"+" / "("                                      { return token(Tokens.PLUS); }
"_" / "("                                      { return token(Tokens.CENTRE); }
"=" / "("                                      { return token(Tokens.EQUALS); }
("=>" | "->") / "("                            { return token(Tokens.ARROW); }
{Name} "("                                     { return token(Tokens.CALL, yytext().substring(0, yylength() - 1)); }
{Name} | "." | ".."                            { return token(Tokens.NAME); }

{Double}                                       { return quoted(Tokens.QUOTED, '"'); }
{Single}                                       { return quoted(Tokens.QUOTED, '\''); }
[\"'\u201c\u2018]                              { return token(Tokens.BAD_QUOTE); }
[^]                                            { return token(Tokens.BAD_CHARACTER); }
