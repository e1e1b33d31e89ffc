(* The command line of aliquot-check-verified. This file is trusted; the rest is extracted. *)

let help = {|Usage: aliquot-check-verified [--print] CERTIFICATE

Checks that a certificate proves its claim, with code that is proved sound in Coq.
A file named - is standard input.

  --print     print the claim as it was read, as a certificate, and do not check it
  -h, --help  show this text

Claims: equilibrium, not-equilibrium, not-decomposable, audit, cycle,
        lp-optimal, lp-infeasible, lp-unbounded.

Exit status: 0 proved, or printed; 1 not proved; 2 wrong call or malformed input;
             3 another claim, over a limit, out of memory, or a failed write.|}

let file_limit = 16 lsl 30

(* [Unix._exit] does not flush, so a failed write is not tried again. *)
let complain status text =
  (try prerr_endline ("aliquot-check-verified: " ^ Verified.printable text) with Sys_error _ -> ());
  Unix._exit status

(* The status tells the verdict, even if the reader has left. *)
let say status text =
  try print_endline text; exit status with
  | Sys_error cause when cause = Unix.error_message EPIPE -> Unix._exit status
  | Sys_error cause -> complain 3 ("cannot write the result: " ^ cause)

(* [after_reading] of checker.v, on the bytes of the channel. *)
let read name channel =
  let buffer = Bytes.create 65536 in
  let rec from total reading =
    if total > file_limit then complain 3 (name ^ ": over the limit of 16 GiB for file-bytes");
    match input channel buffer 0 (Bytes.length buffer) with
    | 0 -> reading
    | n -> from (total + n) (Bytes.fold_left Verified.feed reading (Bytes.sub buffer 0 n))
    | exception Sys_error cause -> complain 2 (name ^ ": " ^ cause)
  in
  from 0 Verified.start

let run respond path =
  let name, channel =
    if path = "-" then ("standard input", stdin)
    else try (path, open_in_bin path) with Sys_error cause -> complain 2 cause
  in
  let { Verified.status; message } = respond (read name channel) in
  let status = Z.to_int status in
  if status < 2 then say status message else complain status (name ^ ": " ^ message)

let is_file word = word = "-" || not (String.starts_with ~prefix:"-" word)

let () =
  (* What outlives the minor heap is mostly kept to the end, so there is little to collect. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  List.iter (fun signal -> Sys.set_signal signal Signal_ignore) [ Sys.sigpipe; Sys.sigxfsz ];
  try
    match List.tl (Array.to_list Sys.argv) with
    | words when List.mem "--help" words || List.mem "-h" words -> say 0 help
    | [ path ] when is_file path -> run Verified.verdict path
    | [ "--print"; path ] when is_file path -> run Verified.echo path
    | [ path; "--print" ] when is_file path -> run Verified.echo path
    | _ -> complain 2 "expected [--print] CERTIFICATE; see aliquot-check-verified --help"
  with Out_of_memory | Stack_overflow -> complain 3 "out of memory"
