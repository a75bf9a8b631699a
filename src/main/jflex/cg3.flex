package org.fsig.cg3.source;

/*
 * Cuts a CG-3 grammar into words and brackets. What ends a word depends on where it stands, so StatementScanner sets
 * the state before each token. It never fails: a quote that is not closed becomes a token that no statement takes.
 */
%%

%class Cg3Lexer
%final
%unicode
%line
%column
%type Cg3Token
%ctorarg String file

%{
    private String file;

    private Cg3Token token(int kind) {
        return new Cg3Token(kind, yytext(), file, yyline + 1, yycolumn + 1);
    }
%}

%init{
    this.file = file;
%init}

/*
 * Where tags stand in brackets; where they stand in a list, and a closing bracket is part of a tag; where = must come;
 * and where a template's sequence [A, B] may start or has started.
 */
%state TAGS, MEMBERS, ASSIGNMENT, SEQUENCE

Space    = [\s\u00a0\ufeff]
Escape   = \\ [^\n]
Quoted   = \" ([^\"\\\n] | {Escape})* \"
TagChar  = [^\s\u00a0\ufeff;)\\]
NameChar = [^\s\u00a0\ufeff;()]
ItemChar = [{NameChar}--[\[\],]]

%%

{Space}+ | "#" [^\n]*                                          { }
"("                                                            { return token(Cg3Tokens.OPEN); }
<YYINITIAL, TAGS, ASSIGNMENT, SEQUENCE> ")"                    { return token(Cg3Tokens.CLOSE); }
";"                                                            { return token(Cg3Tokens.SEMICOLON); }

<TAGS> {
    ("^"? {Quoted} | [{TagChar}--[(#\"]] | {Escape}) ({TagChar} | {Escape})*
                                                               { return token(Cg3Tokens.TAG); }
}

<MEMBERS> {
    ("^"? {Quoted} | [{TagChar}--[(#\"]] | {Escape} | ")") ({TagChar} | {Escape} | ")")*
                                                               { return token(Cg3Tokens.TAG); }
}

/* A position with a pattern for the name of a relation, in which brackets are escaped. */
<YYINITIAL, SEQUENCE> [A-Za-z*<>]* "r:/" ([{NameChar}--[\\]] | {Escape})+ { return token(Cg3Tokens.NAME); }
<ASSIGNMENT> "=" | "+="                                        { return token(Cg3Tokens.EQUALS); }
<ASSIGNMENT> [{NameChar}--[#\"=+]] {NameChar}*                 { return token(Cg3Tokens.NAME); }

<SEQUENCE> {
    "["                                                        { return token(Cg3Tokens.OPEN_LIST); }
    "]"                                                        { return token(Cg3Tokens.CLOSE_LIST); }
    ","                                                        { return token(Cg3Tokens.COMMA); }
    [{ItemChar}--[#\"]] {ItemChar}*                            { return token(Cg3Tokens.NAME); }
}

<YYINITIAL> ({Quoted} | [{NameChar}--[#\"]]) {NameChar}*       { return token(Cg3Tokens.NAME); }

\"                                                             { return token(Cg3Tokens.BAD_QUOTE); }
[^]                                                            { return token(Cg3Tokens.NAME); }
