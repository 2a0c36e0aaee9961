type Capital = 'A'..'Я'; {! error wide-character: --encoding=raw }
begin
end.
