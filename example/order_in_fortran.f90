! Copyright 2026 The Boost.Graph Chordal authors.
! Distributed under the Boost Software License, Version 1.0. See LICENSE.

! Orders a sparse matrix from Fortran, with arrays that count from 1.

module chordal
    use, intrinsic :: iso_c_binding
    implicit none

    type, bind(c) :: bgc_options
        integer(c_size_t) :: size
        integer(c_int32_t) :: base, method, threads, reserved
        integer(c_int64_t) :: seed
        real(c_double) :: seconds, effort, table_megabytes
        integer(c_int64_t) :: memory_limit
        type(c_funptr) :: progress
        type(c_ptr) :: context
    end type

    type, bind(c) :: bgc_factor_size
        integer(c_int64_t) :: nonzeros, operations, height
    end type

    interface
        integer(c_int) function bgc_options_init(options, size) bind(c)
            import
            type(bgc_options), intent(out) :: options
            integer(c_size_t), value :: size
        end function

        integer(c_int) function bgc_order_i32(n, offsets, indices, options, order) bind(c)
            import
            integer(c_int32_t), value :: n
            integer(c_int32_t), intent(in) :: offsets(*), indices(*)
            type(bgc_options), intent(in) :: options
            integer(c_int32_t), intent(out) :: order(*)
        end function

        ! An optional argument that is left out is a null pointer.
        integer(c_int) function bgc_analyze_i32(n, offsets, indices, order, options, parents, &
                column_counts, supernode_starts, size) bind(c)
            import
            integer(c_int32_t), value :: n
            integer(c_int32_t), intent(in) :: offsets(*), indices(*), order(*)
            type(bgc_options), intent(in) :: options
            integer(c_int32_t), intent(out), optional :: parents(*), column_counts(*)
            integer(c_int32_t), intent(out), optional :: supernode_starts(*)
            type(bgc_factor_size), intent(out), optional :: size
        end function

        type(c_ptr) function bgc_error_message() bind(c)
            import
        end function
    end interface

contains

    subroutine check(status)
        integer(c_int), intent(in) :: status
        character(kind=c_char), pointer :: message(:)
        integer :: length

        if (status == 0) return
        call c_f_pointer(bgc_error_message(), message, [huge(length)])
        length = 0
        do while (message(length + 1) /= c_null_char)
            length = length + 1
        end do
        print *, message(:length)
        error stop
    end subroutine

end module

! tag::program[]
program order_in_fortran
    use chordal
    implicit none

    ! The lower triangle, by columns, of a matrix whose first row and column are full.
    integer(c_int32_t), parameter :: n = 6
    integer(c_int32_t), parameter :: offsets(n + 1) = [1, 7, 8, 9, 10, 11, 12]
    integer(c_int32_t), parameter :: indices(11) = [1, 2, 3, 4, 5, 6, 2, 3, 4, 5, 6]
    integer(c_int32_t) :: order(n)
    type(bgc_options) :: options
    type(bgc_factor_size) :: factor

    call check(bgc_options_init(options, c_sizeof(options)))
    options%base = 1
    call check(bgc_order_i32(n, offsets, indices, options, order))
    call check(bgc_analyze_i32(n, offsets, indices, order, options, size=factor))
    print '(a, i0)', 'row eliminated last: ', order(n)
    print '(a, i0)', 'non-zeros of the factor: ', factor%nonzeros
end program
! end::program[]
