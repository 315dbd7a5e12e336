// The tokens of a data section. How they group depends on the model's declarations: see DataSection.
lexer grammar DataLexer;

NUMBER : [+-]? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;

WORD : [\p{L}\p{Mn}0-9_.+\-]+ ;

STRING : '\'' (~['\r\n] | '\'\'')* '\'' | '"' (~["\r\n] | '""')* '"' ;

MARK : ':=' | [:;,()[\]*] ;

SPACE : ([\p{White_Space}\uFEFF]+ | '#' ~[\r\n]* | '/*' .*? '*/') -> skip ;

STRAY : . ;
