// The model section of GNU MathProg, and what Solveq adds to it in AMPL's spelling.
grammar MathProg;

// What follows "data;" has other tokens, and is left to DataLexer.
file : statement* ('data' data=';' | end='end' ';'? | EOF) ;

statement
  : 'set' heading (','? attribute)* ';'                                                    # setDeclaration
  | 'param' heading (','? attribute)* ';'                                                  # parameterDeclaration
  | 'var' heading (','? attribute)* ';'                                                    # variableDeclaration
  | sense=('minimize' | 'maximize') heading ':' value ';'                                  # objectiveDeclaration
  | 'solve' ';'                                                                            # solveStatement
  | 'check' indexing? ':'? logic ';'                                                       # checkStatement
  | 'display' indexing? ':'? logic (',' logic)* ';'                                        # displayStatement
  | 'printf' indexing? ':'? items+=value (',' items+=value)* (redirect=('>' | '>>') target=value)? ';' # printfStatement
  | 'for' indexing ':'? (statement | '{' statement* '}')                                   # forStatement
  | 'table' heading 'IN' driver ':' (set=name '<' '-')? '[' keys+=name (',' keys+=name)* ']' (',' field)* ';' # tableIn
  | 'table' heading 'OUT' driver ':' field (',' field)* ';'                                # tableOut
  | verb=('drop' | 'restore') indexing? member ';'                                         # dropStatement
  | 'objective' goal ('then' goal)* ';'                                                    # objectiveStatement
  | ('s.t.' | ('subject' | 'subj') 'to')? heading ':' demand ';'                           # constraintDeclaration
  ;

heading : name STRING? indexing? ;

attribute
  : flag=('integer' | 'binary' | 'logical' | 'symbolic')
  | op=('dimen' | 'within' | 'in' | 'default' | ':=' | '<' | '<=' | '=' | '==' | '>=' | '>' | '<>' | '!=') value
  ;

demand
  : 'alldiff' (indexing value | '(' value (',' value)* ')')                                # allDifferentDemand
  | relation ('==>' relation ('else' relation)?)?                                          # relationDemand
  ;

relation : value (','? ops+=('<' | '<=' | '=' | '==' | '>=' | '>' | '<>' | '!=') value)* ;

goal : member ('keeping' value)? ;

driver : value (','? value)* ;

field : value ('~' name)? ;

// A literal set has the same form, and is told apart by what its items are.
indexing : '{' (items+=logic (',' items+=logic)* (':' condition=logic)?)? '}' ;

// In these two rules, an earlier operator binds more tightly.
logic
  : left=value (not=('not' | '!')? op=('<' | '<=' | '=' | '==' | '>=' | '>' | '<>' | '!=' | 'in' | 'within') right=value)? # comparison
  | ('not' | '!') logic                                                                    # negation
  | logic ('and' | '&&') logic                                                             # conjunction
  | op=('forall' | 'exists') indexing logic                                                # quantifier
  | logic ('or' | '||') logic                                                              # disjunction
  ;

value
  : (NUMBER | 'Infinity')                                                                  # numeral
  | STRING                                                                                 # quoted
  | '(' logic (',' logic)* ')'                                                             # brackets
  | indexing                                                                               # braces
  | 'if' logic 'then' value ('else' value)?                                                # branch
  | <assoc=right> value op=('^' | '**') value                                              # power
  | op=('+' | '-') value                                                                   # signed
  | '<<' (breaks+=piece (',' breaks+=piece)*)? ';' slopes+=piece (',' slopes+=piece)* '>>' value # piecewise
  | value op=('*' | '/' | 'div' | 'mod') value                                             # product
  | op=('sum' | 'prod' | 'min' | 'max') indexing value                                     # iterated
  | value op=('+' | '-' | 'less') value                                                    # addition
  | value '&' value                                                                        # concatenation
  | 'setof' indexing value                                                                 # setOf
  | value '..' value                                                                       # range
  | value 'by' value                                                                       # steppedRange
  | value 'cross' value                                                                    # cross
  | value 'inter' value                                                                    # intersection
  | value op=('union' | 'diff' | 'symdiff') value                                          # union
  | name '(' (value (',' value)*)? ')'                                                     # invocation
  | member ('.' suffix=name)?                                                              # reference
  ;

piece : indexing? value ;

member : name ('[' value (',' value)* ']')? ;

// Only the operators' words are reserved.
name
  : NAME | 'set' | 'param' | 'var' | 'minimize' | 'maximize' | 'solve' | 'check' | 'display' | 'printf' | 'for'
  | 'table' | 'IN' | 'OUT' | 'drop' | 'restore' | 'objective' | 'keeping' | 'subject' | 'subj' | 'to' | 'data' | 'end'
  | 'integer' | 'binary' | 'logical' | 'symbolic' | 'dimen' | 'default' | 'alldiff' | 'forall' | 'exists'
  | 'sum' | 'prod' | 'min' | 'max' | 'setof'
  ;

NAME : [\p{L}_] [\p{L}\p{Mn}0-9_]* ;

// In 1..n, the first point is not the number's.
NUMBER : ([0-9]+ ('.' {_input.LA(1) != '.'}? [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;

STRING : '\'' (~['\r\n] | '\'\'')* '\'' | '"' (~["\r\n] | '""')* '"' ;

COMMENT : ('#' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;

SPACE : [\p{White_Space}\uFEFF]+ -> skip ;

OPEN_COMMENT : '/*' ;

STRAY : . ;
