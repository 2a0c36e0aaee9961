@stack_limit = internal global ptr null
@layout.integer = private unnamed_addr constant { i64, i64 } { i64 4, i64 0 }
@no_length = internal constant i64 0
@text = private unnamed_addr constant [19 x i8] c"dynamic_arrays.pas\00"

@line5.col3 = private alias i8, inttoptr (i64 50003 to ptr)
@line6.col5 = private alias i8, inttoptr (i64 60005 to ptr)

define internal void @P.Q(ptr %a.in) {
entry:
  %a = alloca ptr
  store ptr %a.in, ptr %a
  %a.address = load ptr, ptr %a
  call void @duet_set_array_length(ptr %a.address, ptr @layout.integer, i64 3, ptr @line5.col3)
  %a.address1 = load ptr, ptr %a
  %elements = load ptr, ptr %a.address1
  %empty = icmp eq ptr %elements, null
  %0 = getelementptr i8, ptr %elements, i64 -8
  %header = select i1 %empty, ptr @no_length, ptr %0
  %length = load i64, ptr %header
  %high = sub nsw i64 %length, 1
  %1 = sub nsw i64 %high, 0
  %count = add nsw i64 %1, 1
  %in_range = icmp ult i64 2, %count
  br i1 %in_range, label %index.ok, label %index.fail

index.ok:
  %element = getelementptr inbounds i32, ptr %elements, i64 2
  store i32 7, ptr %element
  ret void

index.fail:
  call void @duet_fail_index(i64 2, i64 0, i64 %high, ptr null, ptr @line6.col5)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
