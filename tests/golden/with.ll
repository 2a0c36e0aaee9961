%Point = type { i32, i32 }

@stack_limit = internal global ptr null
@text = private unnamed_addr constant [9 x i8] c"with.pas\00"

@line7.col12 = private alias i8, inttoptr (i64 70012 to ptr)

define internal void @P.Q(ptr %all.in, i32 %i.in) {
entry:
  %all = alloca ptr
  %i = alloca i32
  %with = alloca ptr
  store ptr %all.in, ptr %all
  store i32 %i.in, ptr %i
  %i.value = load i32, ptr %i
  %all.address = load ptr, ptr %all
  %above_low = sub i32 %i.value, 1
  %in_range = icmp ule i32 %above_low, 4
  br i1 %in_range, label %index.ok, label %index.fail

index.ok:
  %i.wide1 = sext i32 %i.value to i64
  %position = sub nsw i64 %i.wide1, 1
  %element = getelementptr inbounds [5 x %Point], ptr %all.address, i64 0, i64 %position
  store ptr %element, ptr %with
  %with.address = load ptr, ptr %with
  %y = getelementptr inbounds %Point, ptr %with.address, i32 0, i32 1
  %y.value = load i32, ptr %y
  %with.address2 = load ptr, ptr %with
  %x = getelementptr inbounds %Point, ptr %with.address2, i32 0, i32 0
  store i32 %y.value, ptr %x
  ret void

index.fail:
  %i.wide = sext i32 %i.value to i64
  call void @duet_fail_index(i64 %i.wide, i64 1, i64 5, ptr null, ptr @line7.col12)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
