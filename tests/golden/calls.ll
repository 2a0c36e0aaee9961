@P.total = internal global i32 0
@stack_limit = internal global ptr null
@text = private unnamed_addr constant [10 x i8] c"calls.pas\00"

@line9.col12 = private alias i8, inttoptr (i64 90012 to ptr)

define internal i64 @P.Twice(i32 %n.in) {
entry:
  %result = alloca i64
  %n = alloca i32
  store i32 %n.in, ptr %n
  store i64 0, ptr %result
  %n.value = load i32, ptr %n
  %n.wide = sext i32 %n.value to i64
  %product = mul nsw i64 2, %n.wide
  store i64 %product, ptr %result
  %result.value = load i64, ptr %result
  ret i64 %result.value
}

define internal void @P.Store(i64 %value.in, ptr %place.in) {
entry:
  %value = alloca i64
  %place = alloca ptr
  store i64 %value.in, ptr %value
  store ptr %place.in, ptr %place
  %value.value = load i64, ptr %value
  %above_low = sub i64 %value.value, -2147483648
  %in_range = icmp ule i64 %above_low, 4294967295
  br i1 %in_range, label %range.ok, label %range.fail

range.ok:
  %value.narrow = trunc i64 %value.value to i32
  %place.address = load ptr, ptr %place
  store i32 %value.narrow, ptr %place.address
  ret void

range.fail:
  call void @duet_fail_range(i64 %value.value, i64 -2147483648, i64 2147483647, ptr null, ptr @line9.col12)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  %Twice = call i64 @P.Twice(i32 21)
  call void @P.Store(i64 %Twice, ptr @P.total)
  ret void
}
