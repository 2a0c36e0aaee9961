%Node = type { ptr }

@stack_limit = internal global ptr null
@text = private unnamed_addr constant [13 x i8] c"pointers.pas\00"

@line7.col3 = private alias i8, inttoptr (i64 70003 to ptr)
@line8.col3 = private alias i8, inttoptr (i64 80003 to ptr)
@line9.col3 = private alias i8, inttoptr (i64 90003 to ptr)

define internal void @P.Q(ptr %head.in) {
entry:
  %head = alloca ptr
  store ptr %head.in, ptr %head
  %allocate_tagged = call ptr @duet_allocate_tagged(i64 8, ptr @line7.col3)
  %variable = call ptr @llvm.ptrmask.p0.i64(ptr %allocate_tagged, i64 281474976710655)
  call void @llvm.memset.p0.i64(ptr align 1 %variable, i8 0, i64 8, i1 false)
  %head.address = load ptr, ptr %head
  store ptr %allocate_tagged, ptr %head.address
  %head.address1 = load ptr, ptr %head
  %head.value = load ptr, ptr %head.address1
  %not_nil = icmp ne ptr %head.value, null
  br i1 %not_nil, label %nil.ok, label %nil.fail

nil.ok:
  %variable2 = call ptr @llvm.ptrmask.p0.i64(ptr %head.value, i64 281474976710655)
  %0 = ptrtoint ptr %head.value to i64
  %1 = lshr i64 %0, 48
  %key = trunc i64 %1 to i16
  %2 = getelementptr i8, ptr %variable2, i64 -2
  %lock = load i16, ptr %2
  %3 = icmp eq i16 %key, %lock
  br i1 %3, label %alive.ok, label %alive.fail

alive.ok:
  %next = getelementptr inbounds %Node, ptr %variable2, i32 0, i32 0
  store ptr null, ptr %next
  %head.address3 = load ptr, ptr %head
  %head.value4 = load ptr, ptr %head.address3
  %not_nil5 = icmp ne ptr %head.value4, null
  br i1 %not_nil5, label %dispose, label %dispose.end

dispose:
  %not_nil6 = icmp ne ptr %head.value4, null
  br i1 %not_nil6, label %nil.ok8, label %nil.fail7

nil.ok8:
  %variable9 = call ptr @llvm.ptrmask.p0.i64(ptr %head.value4, i64 281474976710655)
  %4 = ptrtoint ptr %head.value4 to i64
  %5 = lshr i64 %4, 48
  %key10 = trunc i64 %5 to i16
  %6 = getelementptr i8, ptr %variable9, i64 -2
  %lock11 = load i16, ptr %6
  %7 = icmp eq i16 %key10, %lock11
  br i1 %7, label %alive.ok13, label %alive.fail12

alive.ok13:
  call void @duet_free_tagged(ptr %variable9)
  br label %dispose.end

dispose.end:
  ret void

nil.fail:
  call void @duet_fail_nil(ptr @line8.col3)
  unreachable

alive.fail:
  call void @duet_fail_disposed(ptr @line8.col3)
  unreachable

nil.fail7:
  call void @duet_fail_nil(ptr @line9.col3)
  unreachable

alive.fail12:
  call void @duet_fail_disposed(ptr @line9.col3)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
