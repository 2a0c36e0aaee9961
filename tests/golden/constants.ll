@P.half = internal global double 0.000000e+00
@P.primes = internal global [3 x i8] c"\02\03\05"
@stack_limit = internal global ptr null
@text = private unnamed_addr constant [14 x i8] c"constants.pas\00"

@line8.col3 = private alias i8, inttoptr (i64 80003 to ptr)

define internal void @P.program() {
entry:
  %with = alloca ptr
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  store double 8.500000e+00, ptr @P.half
  store ptr getelementptr inbounds ([3 x i8], ptr @P.primes, i64 0, i64 1), ptr %with
  %with.address = load ptr, ptr %with
  %with.value = load i8, ptr %with.address
  %with.wide = zext i8 %with.value to i64
  %sum = add nsw i64 %with.wide, 2
  %in_range = icmp ule i64 %sum, 255
  br i1 %in_range, label %range.ok, label %range.fail

range.ok:
  %sum.narrow = trunc i64 %sum to i8
  %with.address1 = load ptr, ptr %with
  store i8 %sum.narrow, ptr %with.address1
  ret void

range.fail:
  call void @duet_fail_range(i64 %sum, i64 0, i64 255, ptr null, ptr @line8.col3)
  unreachable
}
