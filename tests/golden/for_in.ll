@stack_limit = internal global ptr null
@text = private unnamed_addr constant [11 x i8] c"for_in.pas\00"

define internal void @P.Q(ptr %s.in, ptr %last.in) {
entry:
  %s = alloca ptr
  %last = alloca ptr
  %c = alloca i8
  %saved = alloca [256 x i8]
  %each = alloca i64
  store ptr %s.in, ptr %s
  store ptr %last.in, ptr %last
  store i8 0, ptr %c
  call void @llvm.memset.p0.i64(ptr align 1 %saved, i8 0, i64 256, i1 false)
  store i64 0, ptr %each
  %s.address = load ptr, ptr %s
  %length.byte = load i8, ptr %s.address
  %length = zext i8 %length.byte to i64
  %text = getelementptr inbounds i8, ptr %s.address, i64 1
  %0 = icmp ult i64 %length, 255
  %min = select i1 %0, i64 %length, i64 255
  %end = getelementptr inbounds i8, ptr %saved, i64 1
  call void @llvm.memmove.p0.p0.i64(ptr align 1 %end, ptr align 1 %text, i64 %min, i1 false)
  %1 = trunc i64 %min to i8
  store i8 %1, ptr %saved
  %length1 = load i8, ptr %saved
  %length1.wide = zext i8 %length1 to i64
  %length1.narrow = trunc i64 %length1.wide to i8
  %length1.wide2 = zext i8 %length1.narrow to i64
  %at_most = icmp ule i64 1, %length1.wide2
  br i1 %at_most, label %for.start, label %for.end

for.start:
  store i64 1, ptr %each
  br label %for.body

for.body:
  %each.value = load i64, ptr %each
  %element = getelementptr inbounds [256 x i8], ptr %saved, i64 0, i64 %each.value
  %element.value = load i8, ptr %element
  store i8 %element.value, ptr %c
  %c.value = load i8, ptr %c
  %last.address = load ptr, ptr %last
  store i8 %c.value, ptr %last.address
  br label %for.test

for.test:
  %each.value3 = load i64, ptr %each
  %less = icmp slt i64 %each.value3, %length1.wide2
  br i1 %less, label %for.step, label %for.end

for.step:
  %next = add nsw i64 %each.value3, 1
  store i64 %next, ptr %each
  br label %for.body

for.end:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
