@stack_limit = internal global ptr null
@text = private unnamed_addr constant [16 x i8] c"open_arrays.pas\00"

@line4.col13 = private alias i8, inttoptr (i64 40013 to ptr)

define internal void @P.Q(ptr %a.in, i64 %high.in, ptr %last.in) {
entry:
  %high = alloca i64
  %a = alloca ptr
  %last = alloca ptr
  store i64 %high.in, ptr %high
  store ptr %a.in, ptr %a
  store ptr %last.in, ptr %last
  %high.value = load i64, ptr %high
  %a.address = load ptr, ptr %a
  %high1 = load i64, ptr %high
  %0 = sub nsw i64 %high1, 0
  %count = add nsw i64 %0, 1
  %in_range = icmp ult i64 %high.value, %count
  br i1 %in_range, label %index.ok, label %index.fail

index.ok:
  %element = getelementptr inbounds i32, ptr %a.address, i64 %high.value
  %element.value = load i32, ptr %element
  %last.address = load ptr, ptr %last
  store i32 %element.value, ptr %last.address
  ret void

index.fail:
  call void @duet_fail_index(i64 %high.value, i64 0, i64 %high1, ptr null, ptr @line4.col13)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
