@stack_limit = internal global ptr null
@text = private unnamed_addr constant [11 x i8] c"repeat.pas\00"

define internal void @P.Q(ptr %done.in) {
entry:
  %done = alloca ptr
  store ptr %done.in, ptr %done
  br label %repeat.body

repeat.body:
  %done.address = load ptr, ptr %done
  %done.value = load i8, ptr %done.address
  %is_true = icmp ne i8 %done.value, 0
  br i1 %is_true, label %if.then, label %if.end

if.then:
  br label %repeat.test

unreachable:                                      ; No predecessors!
  br label %if.end

if.end:
  br label %repeat.test

repeat.test:
  %done.address1 = load ptr, ptr %done
  %done.value2 = load i8, ptr %done.address1
  %is_true3 = icmp ne i8 %done.value2, 0
  br i1 %is_true3, label %repeat.end, label %repeat.body

repeat.end:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
