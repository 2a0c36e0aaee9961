{ "ledger write" makes a file of records; "ledger read" prints it. }
program Ledger;
type
  Kind = (cash, cheque);
  Stamp = packed record day: byte; year: word; hour: single end;
  Entry = record
    paid: boolean;
    id: integer;
    payee: string[9];
    amount: real;
    when: Stamp;
    flags: set of 0..7;
    letters: set of char;
    codes: array[1..3] of smallint;
    case form: Kind of
      cash: (till: char);
      cheque: (number: int64)
  end;
var
  entries: file of Entry; e: Entry; i: integer;
begin
  assign(entries, 'ledger.dat');
  if paramstr(1) = 'write' then
  begin
    rewrite(entries);
    for i := 1 to 4 do
      with e, when do
      begin
        paid := odd(i); id := -1000 * i; payee := stringofchar('x', 3 * i); amount := i / 8;
        day := i; year := 2000 + i; hour := i / 2; flags := [i, 7]; letters := [chr(96 + i), #255];
        codes[3] := -i; form := Kind(i mod 2);
        if form = cash then till := chr(64 + i) else number := 10000000000 * i;
        write(entries, e)
      end
  end
  else
  begin
    reset(entries);
    while not eof(entries) do
      with e, when do
      begin
        read(entries, e);
        write(paid, id, payee, amount:6:3, day:2, year:5, hour:4:1, 3 in flags, 'b' in letters);
        if form = cash then writeln(codes[3], till) else writeln(codes[3], number)
      end
  end;
  close(entries)
end.
