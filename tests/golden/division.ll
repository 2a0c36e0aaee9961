@stack_limit = internal global ptr null
@text = private unnamed_addr constant [13 x i8] c"division.pas\00"

@line4.col8 = private alias i8, inttoptr (i64 40008 to ptr)
@line5.col8 = private alias i8, inttoptr (i64 50008 to ptr)

define internal void @P.Q(i32 %a.in, i32 %b.in, ptr %q.in, ptr %r.in) {
entry:
  %a = alloca i32
  %b = alloca i32
  %q = alloca ptr
  %r = alloca ptr
  store i32 %a.in, ptr %a
  store i32 %b.in, ptr %b
  store ptr %q.in, ptr %q
  store ptr %r.in, ptr %r
  %a.value = load i32, ptr %a
  %b.value = load i32, ptr %b
  %nonzero = icmp ne i32 %b.value, 0
  br i1 %nonzero, label %divisor.ok, label %divisor.fail

divisor.ok:
  %a.wide = sext i32 %a.value to i64
  %b.wide = sext i32 %b.value to i64
  %quotient = sdiv i64 %a.wide, %b.wide
  %q.address = load ptr, ptr %q
  store i64 %quotient, ptr %q.address
  %a.value1 = load i32, ptr %a
  %real = sitofp i32 %a.value1 to double
  %quotient2 = fdiv double %real, 2.000000e+00
  %magnitude = call double @llvm.fabs.f64(double %quotient2)
  %finite = fcmp olt double %magnitude, 0x7FF0000000000000
  br i1 %finite, label %real.ok, label %real.fail

real.ok:
  %r.address = load ptr, ptr %r
  store double %quotient2, ptr %r.address
  ret void

divisor.fail:
  call void @duet_fail_division_by_zero(ptr @line4.col8)
  unreachable

real.fail:
  call void @duet_fail_real(double %quotient2, ptr @line5.col8)
  unreachable
}

define internal void @P.program() {
entry:
  %stack_limit = call ptr @duet_stack_limit()
  store ptr %stack_limit, ptr @stack_limit
  ret void
}
