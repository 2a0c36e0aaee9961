@stack_limit = internal global ptr null
@text = private unnamed_addr constant [9 x i8] c"case.pas\00"

define internal void @P.Q(i32 %n.in, ptr %c.in) {
entry:
  %n = alloca i32
  %c = alloca ptr
  store i32 %n.in, ptr %n
  store ptr %c.in, ptr %c
  %n.value = load i32, ptr %n
  switch i32 %n.value, label %case.else [
    i32 1, label %case.arm
    i32 2, label %case.arm
  ]

case.arm:
  %c.address = load ptr, ptr %c
  store i8 97, ptr %c.address
  br label %case.end

case.arm1:
  %c.address2 = load ptr, ptr %c
  store i8 98, ptr %c.address2
  br label %case.end

case.else:
  %above_low = sub i32 %n.value, 10
  %in_range = icmp ule i32 %above_low, 490
  br i1 %in_range, label %case.arm1, label %case.else3

case.else3:
  %c.address4 = load ptr, ptr %c
  store i8 99, ptr %c.address4
  br label %case.end

case.end:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
