@stack_limit = internal global ptr null
@text = private unnamed_addr constant [8 x i8] c"for.pas\00"

define internal void @P.Q(i32 %n.in, ptr %last.in) {
entry:
  %n = alloca i32
  %last = alloca ptr
  %i = alloca i32
  store i32 %n.in, ptr %n
  store ptr %last.in, ptr %last
  store i32 0, ptr %i
  %n.value = load i32, ptr %n
  %at_least = icmp sge i32 %n.value, 1
  br i1 %at_least, label %for.start, label %for.end

for.start:
  store i32 %n.value, ptr %i
  br label %for.body

for.body:
  %i.value = load i32, ptr %i
  %last.address = load ptr, ptr %last
  store i32 %i.value, ptr %last.address
  br label %for.test

for.test:
  %i.value1 = load i32, ptr %i
  %greater = icmp sgt i32 %i.value1, 1
  br i1 %greater, label %for.step, label %for.end

for.step:
  %next = sub nsw i32 %i.value1, 1
  store i32 %next, ptr %i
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
