@stack_limit = internal global ptr null
@layout.ansistring = private unnamed_addr constant { i64, i64, { i64, i64, i64, ptr } } { i64 8, i64 1, { i64, i64, i64, ptr } { i64 0, i64 0, i64 1, ptr null } }
@no_length = internal constant i64 0
@text = private unnamed_addr constant [17 x i8] c"long_strings.pas\00"

@line4.col18 = private alias i8, inttoptr (i64 40018 to ptr)

define internal void @P.Q(ptr %s.in, ptr %t.in) {
entry:
  %s = alloca ptr
  %t = alloca ptr
  %pieces = alloca [4 x i64]
  %temporary = alloca i8
  store ptr %s.in, ptr %s
  store ptr %t.in, ptr %t
  call void @duet_retain(ptr %t, ptr @layout.ansistring, i64 1)
  %s.address = load ptr, ptr %s
  %text = load ptr, ptr %s.address
  %empty = icmp eq ptr %text, null
  %0 = getelementptr i8, ptr %text, i64 -8
  %header = select i1 %empty, ptr @no_length, ptr %0
  %length = load i64, ptr %header
  %text1 = load ptr, ptr %t
  %empty2 = icmp eq ptr %text1, null
  %1 = getelementptr i8, ptr %text1, i64 -8
  %header3 = select i1 %empty2, ptr @no_length, ptr %1
  %length4 = load i64, ptr %header3
  %compare = call i64 @duet_compare(ptr %text, i64 %length, ptr %text1, i64 %length4)
  %unequal = icmp ne i64 %compare, 0
  br i1 %unequal, label %if.then, label %if.end

if.then:
  %text5 = load ptr, ptr %t
  %empty6 = icmp eq ptr %text5, null
  %2 = getelementptr i8, ptr %text5, i64 -8
  %header7 = select i1 %empty6, ptr @no_length, ptr %2
  %length8 = load i64, ptr %header7
  %s.address9 = load ptr, ptr %s
  store ptr %text5, ptr %pieces
  %3 = getelementptr inbounds i8, ptr %pieces, i64 8
  store i64 %length8, ptr %3
  store i8 33, ptr %temporary
  %4 = getelementptr inbounds i8, ptr %pieces, i64 16
  store ptr %temporary, ptr %4
  %5 = getelementptr inbounds i8, ptr %pieces, i64 24
  store i64 1, ptr %5
  call void @duet_join(ptr %s.address9, ptr %pieces, i64 2, ptr @line4.col18)
  br label %if.end

if.end:
  call void @duet_release(ptr %t, ptr @layout.ansistring, i64 1)
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
