@stack_limit = internal global ptr null
@text = private unnamed_addr constant [9 x i8] c"sets.pas\00"

define internal void @P.Q(ptr %s.in, i8 %n.in) {
entry:
  %s = alloca ptr
  %n = alloca i8
  store ptr %s.in, ptr %s
  store i8 %n.in, ptr %n
  %n.value = load i8, ptr %n
  %s.address = load ptr, ptr %s
  %in_range = icmp ule i8 %n.value, 31
  %n.wide = zext i8 %n.value to i64
  %0 = sub i64 %n.wide, 0
  %position = select i1 %in_range, i64 %0, i64 0
  %word = getelementptr inbounds i32, ptr %s.address, i64 0
  %1 = and i64 %position, 31
  %2 = trunc i64 %1 to i32
  %3 = zext i1 %in_range to i32
  %bit = shl i32 %3, %2
  %4 = load i32, ptr %word
  %5 = and i32 %4, %bit
  %member = icmp ne i32 %5, 0
  br i1 %member, label %if.then, label %if.end

if.then:
  %s.address1 = load ptr, ptr %s
  %s.value = load <1 x i32>, ptr %s.address1
  %union = or <1 x i32> %s.value, <i32 10>
  %s.address2 = load ptr, ptr %s
  store <1 x i32> %union, ptr %s.address2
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
