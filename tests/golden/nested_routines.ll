%Outer.frame = type { ptr, i32 }

@stack_limit = internal global ptr null
@text = private unnamed_addr constant [20 x i8] c"nested_routines.pas\00"

define internal void @P.Outer() {
entry:
  %frame = alloca %Outer.frame
  %shared = getelementptr inbounds %Outer.frame, ptr %frame, i32 0, i32 1
  store i32 0, ptr %shared
  call void @P.Outer.Inner(ptr %frame)
  ret void
}

define internal void @P.Outer.Inner(ptr %static_link) {
entry:
  %shared = getelementptr inbounds %Outer.frame, ptr %static_link, i32 0, i32 1
  store i32 1, ptr %shared
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
