@stack_limit = internal global ptr null
@text = private unnamed_addr constant [7 x i8] c"if.pas\00"

@line4.col22 = private alias i8, inttoptr (i64 40022 to ptr)

define internal void @P.Q(i32 %a.in, i32 %b.in, ptr %x.in) {
entry:
  %a = alloca i32
  %b = alloca i32
  %x = alloca ptr
  store i32 %a.in, ptr %a
  store i32 %b.in, ptr %b
  store ptr %x.in, ptr %x
  %a.value = load i32, ptr %a
  %b.value = load i32, ptr %b
  %less = icmp slt i32 %a.value, %b.value
  br i1 %less, label %if.then, label %if.else

if.then:
  %a.value1 = load i32, ptr %a
  %b.value2 = load i32, ptr %b
  %b.wide = sext i32 %b.value2 to i64
  %product = mul nsw i64 %b.wide, 2
  %a.wide = sext i32 %a.value1 to i64
  %sum = add nsw i64 %a.wide, %product
  %above_low = sub i64 %sum, -2147483648
  %in_range = icmp ule i64 %above_low, 4294967295
  br i1 %in_range, label %range.ok, label %range.fail

range.ok:
  %sum.narrow = trunc i64 %sum to i32
  %x.address = load ptr, ptr %x
  store i32 %sum.narrow, ptr %x.address
  br label %if.end

if.else:
  %x.address3 = load ptr, ptr %x
  store i32 0, ptr %x.address3
  br label %if.end

if.end:
  ret void

range.fail:
  call void @duet_fail_range(i64 %sum, i64 -2147483648, i64 2147483647, ptr null, ptr @line4.col22)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
