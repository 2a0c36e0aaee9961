@stack_limit = internal global ptr null
@text = private unnamed_addr constant [18 x i8] c"short_circuit.pas\00"

define internal void @P.Q(i1 %a.in, i1 %b.in, ptr %c.in) {
entry:
  %a = alloca i8
  %b = alloca i8
  %c = alloca ptr
  %byte = zext i1 %a.in to i8
  store i8 %byte, ptr %a
  %byte1 = zext i1 %b.in to i8
  store i8 %byte1, ptr %b
  store ptr %c.in, ptr %c
  %a.value = load i8, ptr %a
  %is_true = icmp ne i8 %a.value, 0
  br i1 %is_true, label %and.right, label %if.end

and.right:
  %b.value = load i8, ptr %b
  %is_true2 = icmp ne i8 %b.value, 0
  br i1 %is_true2, label %if.end, label %if.then

if.then:
  %a.value3 = load i8, ptr %a
  %is_true4 = icmp ne i8 %a.value3, 0
  br i1 %is_true4, label %or.end, label %or.right

or.right:
  %b.value5 = load i8, ptr %b
  %is_true6 = icmp ne i8 %b.value5, 0
  br label %or.end

or.end:
  %or = phi i1 [ true, %if.then ], [ %is_true6, %or.right ]
  %c.address = load ptr, ptr %c
  %byte7 = zext i1 %or to i8
  store i8 %byte7, ptr %c.address
  br label %if.end

if.end:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
