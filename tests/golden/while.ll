@stack_limit = internal global ptr null
@text = private unnamed_addr constant [10 x i8] c"while.pas\00"

define internal void @P.Q(ptr %n.in) {
entry:
  %n = alloca ptr
  store ptr %n.in, ptr %n
  br label %while.test

while.test:
  %n.address = load ptr, ptr %n
  %n.value = load i64, ptr %n.address
  %greater = icmp sgt i64 %n.value, 0
  br i1 %greater, label %while.body, label %while.end

while.body:
  %n.address1 = load ptr, ptr %n
  %n.value2 = load i64, ptr %n.address1
  %shr = lshr i64 %n.value2, 1
  %n.address3 = load ptr, ptr %n
  store i64 %shr, ptr %n.address3
  %n.address4 = load ptr, ptr %n
  %n.value5 = load i64, ptr %n.address4
  %equal = icmp eq i64 %n.value5, 5
  br i1 %equal, label %if.then, label %if.end

if.then:
  br label %while.end

unreachable:                                      ; No predecessors!
  br label %if.end

if.end:
  br label %while.test

while.end:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
