/* Linked into the native tool, and run before .NET starts. On an older processor .NET would abort, and say neither what
   is missing nor what to do. */
#include <stdio.h>
#include <stdlib.h>

enum { EXIT_CODE_FAILED = 4 };

__attribute__((constructor)) static void require_avx2(void)
{
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
    return;
  fputs("redundancy: error: This build needs a processor with AVX2, FMA and BMI2. This one, or the virtual machine on "
        "it, lacks them. Use the portable tool, which suits any processor: "
        "'dotnet pack -p:NativeTool=false' makes it.\n", stderr);
  _Exit(EXIT_CODE_FAILED);
}
