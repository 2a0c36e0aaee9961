@stack_limit = internal global ptr null
@pending_label = internal global i32 0
@text = private unnamed_addr constant [9 x i8] c"goto.pas\00"

define internal void @P.Quit() {
entry:
  store i32 1, ptr @pending_label
  br label %exit

unreachable:                                      ; No predecessors!
  br label %exit

exit:
  ret void
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  call void @P.Quit()
  %pending = load i32, ptr @pending_label
  %0 = icmp eq i32 %pending, 0
  br i1 %0, label %resume, label %unwind

resume:
  br label %label.9

label.9:
  br label %exit

unwind:
  %pending1 = load i32, ptr @pending_label
  switch i32 %pending1, label %exit [
    i32 1, label %unwind.9
  ]

unwind.9:
  store i32 0, ptr @pending_label
  br label %label.9

exit:
  ret void
}
