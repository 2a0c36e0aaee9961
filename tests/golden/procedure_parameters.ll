@stack_limit = internal global ptr null
@text = private unnamed_addr constant [25 x i8] c"procedure_parameters.pas\00"

@line4.col3 = private alias i8, inttoptr (i64 40003 to ptr)

define internal void @P.Q({ ptr, ptr } %action.in) {
entry:
  %action = alloca { ptr, ptr }
  store { ptr, ptr } %action.in, ptr %action
  %action.value = load { ptr, ptr }, ptr %action
  %link = extractvalue { ptr, ptr } %action.value, 1
  %code = extractvalue { ptr, ptr } %action.value, 0
  %not_nil = icmp ne ptr %code, null
  br i1 %not_nil, label %nil.ok, label %nil.fail

nil.ok:
  %limit = load ptr, ptr @stack_limit
  %stack = call ptr @llvm.stacksave.p0()
  %has_room = icmp ugt ptr %stack, %limit
  br i1 %has_room, label %stack.ok, label %stack.fail

stack.ok:
  call void %code(i32 1, ptr %link)
  ret void

nil.fail:
  call void @duet_fail_nil(ptr @line4.col3)
  unreachable

stack.fail:
  call void @duet_fail_stack_overflow(ptr @line4.col3)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
