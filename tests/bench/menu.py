"""A large menu-driven program, of which one use runs a small part, and runs it only briefly."""

HEAD = """program Shop;
const Capacity = 200;
type
  Item = record name: string[20]; stock, price, shelf: integer; onOrder: boolean end;
  Link = ^Entry;
  Entry = record item, amount: integer; next: Link end;
var
  items: array[1..Capacity] of Item;
  count, takings, choice: integer;
  journal: Link;

function Ask(prompt: string; low, high: integer): integer;
var answer: integer;
begin
  repeat
    write(prompt, ' (', low, '-', high, ')? ');
    readln(answer)
  until (answer >= low) and (answer <= high);
  Ask := answer
end;

procedure Note(item, amount: integer);
var fresh: Link;
begin
  new(fresh);
  fresh^.item := item;
  fresh^.amount := amount;
  fresh^.next := journal;
  journal := fresh
end;
"""

SCREENS = [
    """
procedure Screen{n};
var i, shown, worth: integer;
begin
  writeln('Stock on shelf {shelf}');
  shown := 0;
  worth := 0;
  for i := 1 to count do
    with items[i] do
      if shelf = {shelf} then
      begin
        write(i:4, ' ', name, '':20 - length(name), stock:6, price / 100:8:2);
        if onOrder then writeln(' on order')
        else if stock < {n} mod 9 then writeln(' low')
        else writeln;
        shown := shown + 1;
        worth := worth + stock * price
      end;
  if shown = 0 then writeln('The shelf is empty.')
  else writeln(shown, ' items, worth ', worth div 100, ', on average ', worth div shown)
end;
""",
    """
procedure Screen{n};
var which, amount, due: integer;
begin
  which := Ask('Item to sell', 1, count);
  amount := Ask('How many', 1, 99);
  with items[which] do
    if amount > stock then
    begin
      writeln('There are only ', stock, ' of ', name, '.');
      onOrder := true
    end
    else
    begin
      due := amount * price;
      case amount div 10 of
        0: ;
        1, 2: due := due - due div (20 + {n} mod 7);
        else due := due - due div 10
      end;
      stock := stock - amount;
      takings := takings + due;
      Note(which, -amount);
      writeln('To pay: ', due div 100, '.', due div 10 mod 10, due mod 10)
    end
end;
""",
    """
procedure Screen{n};
var i, j: integer; moved: Item;
begin
  for i := 2 to count do
  begin
    moved := items[i];
    j := i;
    while (j > 1) and (items[j - 1].price mod {prime} > moved.price mod {prime}) do
    begin
      items[j] := items[j - 1];
      j := j - 1
    end;
    items[j] := moved
  end;
  writeln('Sorted. The first is ', items[1].name, ', and the last ', items[count].name, '.')
end;
""",
    """
procedure Screen{n};
var each: Link; i, sold, bar: integer;
begin
  for i := 1 to Ask('Items in the chart', 1, count) do
  begin
    sold := 0;
    each := journal;
    while each <> nil do
    begin
      if (each^.item = i) and (each^.amount < 0) then sold := sold - each^.amount;
      each := each^.next
    end;
    write(copy(items[i].name, 1, 8):8, ' |');
    for bar := 1 to sold div ({n} mod 3 + 1) do write('#');
    writeln(' ', sold)
  end;
  writeln('Takings so far: ', takings / 100:0:2)
end;
""",
]

MAIN = """
begin
  journal := nil;
  takings := 0;
  for count := 1 to 60 do
    with items[count] do
    begin
      str(count * 37, name);
      name := 'article ' + name;
      stock := count * 7 mod 40;
      price := count * 131 mod 900 + 50;
      shelf := count mod 8;
      onOrder := false
    end;
  count := 60;
  repeat
    choice := Ask('Screen, or 0 to leave', 0, {screens});
    case choice of
{arms}    end
  until choice = 0
end.
"""

LINES_TO_A_SCREEN = 22


def program(lines: int) -> str:
    numbers = range(1, lines // LINES_TO_A_SCREEN + 1)
    screens = "".join(SCREENS[n % 4].format(n=n, shelf=n % 8, prime=101 + 2 * n) for n in numbers)
    arms = "".join(f"      {n}: Screen{n};\n" for n in numbers)
    return HEAD + screens + MAIN.format(screens=len(numbers), arms=arms)


def choices(lines: int) -> str:
    """The input that visits every third screen."""
    answers = ["", "{item}\n3\n", "", "12\n"]
    numbers = range(1, lines // LINES_TO_A_SCREEN + 1, 3)
    return "".join(f"{n}\n" + answers[n % 4].format(item=n % 60 + 1) for n in numbers) + "0\n"
