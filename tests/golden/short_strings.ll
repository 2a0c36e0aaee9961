@stack_limit = internal global ptr null
@text = private unnamed_addr constant [18 x i8] c"short_strings.pas\00"

define internal void @P.Q(ptr %s.in, i8 %c.in) {
entry:
  %s = alloca ptr
  %c = alloca i8
  store ptr %s.in, ptr %s
  store i8 %c.in, ptr %c
  %s.address = load ptr, ptr %s
  %length.byte = load i8, ptr %s.address
  %length = zext i8 %length.byte to i64
  %text = getelementptr inbounds i8, ptr %s.address, i64 1
  %c.value = load i8, ptr %c
  %s.address1 = load ptr, ptr %s
  %0 = icmp ult i64 %length, 255
  %min = select i1 %0, i64 %length, i64 255
  %room = sub nuw i64 255, %min
  %1 = icmp ult i64 1, %room
  %min2 = select i1 %1, i64 1, i64 %room
  %2 = add nuw i64 %min, 1
  %end = getelementptr inbounds i8, ptr %s.address1, i64 %2
  %3 = icmp ne i64 %room, 0
  br i1 %3, label %fits, label %fits.end

fits:
  store i8 %c.value, ptr %end
  br label %fits.end

fits.end:
  %length3 = add nuw i64 %min, %min2
  %4 = trunc i64 %length3 to i8
  store i8 %4, ptr %s.address1
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
