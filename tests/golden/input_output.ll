@P.input = internal global ptr null
@P.output = internal global ptr null
@P.n = internal global i32 0
@stack_limit = internal global ptr null
@text = private unnamed_addr constant [6 x i8] c"n is \00"
@text.1 = private unnamed_addr constant [17 x i8] c"input_output.pas\00"

@line1.col9 = private alias i8, inttoptr (i64 10009 to ptr)
@line4.col8 = private alias i8, inttoptr (i64 40008 to ptr)
@line5.col11 = private alias i8, inttoptr (i64 50011 to ptr)
@line5.col20 = private alias i8, inttoptr (i64 50020 to ptr)
@line5.col3 = private alias i8, inttoptr (i64 50003 to ptr)

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  call void @duet_open_standard(ptr @P.input, i64 0, ptr @line1.col9)
  call void @duet_open_standard(ptr @P.output, i64 1, ptr @line1.col9)
  %read_integer = call i64 @duet_read_integer(ptr @P.input, ptr @line4.col8)
  %above_low = sub i64 %read_integer, -2147483648
  %in_range = icmp ule i64 %above_low, 4294967295
  br i1 %in_range, label %range.ok, label %range.fail

range.ok:
  %read_integer.narrow = trunc i64 %read_integer to i32
  store i32 %read_integer.narrow, ptr @P.n
  call void @duet_write_string(ptr @P.output, ptr @text, i64 5, i64 -32767, ptr @line5.col11)
  %n.value = load i32, ptr @P.n
  %n.wide = sext i32 %n.value to i64
  call void @duet_write_integer(ptr @P.output, i64 %n.wide, i64 4, ptr @line5.col20)
  call void @duet_write_line(ptr @P.output, ptr @line5.col3)
  ret void

range.fail:
  call void @duet_fail_range(i64 %read_integer, i64 -2147483648, i64 2147483647, ptr null, ptr @line4.col8)
  unreachable
}
