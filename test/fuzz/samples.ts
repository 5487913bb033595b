/** Small sound files of each format, for the fuzzer to damage. */
import type { ReadFormat } from '../../app/api/choices.ts';
import { FLEXTEXT, NEGRA, PENN, PSD, TABLE, TIGER, TOOLBOX } from '../app/formats/samples.ts';

const CONLLU = `# newdoc
# sent_id = a1
# text = Vámonos ya.
1-2\tVámonos\t_\t_\t_\t_\t_\t_\t_\t_
1\tVamos\tir\tVERB\t_\tMood=Imp|Person=1\t0\troot\t0:root\tGloss=go
2\tnos\tyo\tPRON\t_\t_\t1\tobj\t1:obj\t_
2.1\tva\tir\tVERB\t_\t_\t_\t_\t1:conj\t_
3\tya\tya\tADV\t_\t_\t1\tadvmod\t2.1:advmod\tSpaceAfter=No
4\t.\t.\tPUNCT\t_\t_\t1\tpunct\t1:punct\t_

`;
const WITH_PHRASES = `# sent_id = b
# text = Owls fly
# phrases = brackets;@derived=6s6wen ( (S (NP-1 1=Owls) (VP 2=fly (NP (-NONE- =*-1)))))
1\tOwls\t_\t_\tNNS\t_\t2\tdep\t_\t_
2\tfly\t_\t_\tVBP\t_\t0\troot\t_\t_

`;
const CONLLX = '1\tOwls\towl\tN\tNNS\t_\t2\tSBJ\t2\tSBJ\n2\tfly\tfly\tV\tVBP\t_\t0\tROOT\t_\t_\n\n';

export const SAMPLES: Record<ReadFormat, string[]> = {
  conllu: [CONLLU, WITH_PHRASES, `Title\r\n"# text = ""a"""\t\t\r\n1 "a" _ X _ _ 0 root _ _\r\n`],
  conllup: [
    '# global.columns = ID FORM UPOS HEAD DEPREL PARSEME:MWE\n# text = a b\n1-2\tab\t_\t_\t_\t_\n1\ta\tX\t2\tdep\t1:V\n2\tb\tX\t0\troot\t1\n\n',
    '# global.columns = FORM NE\nOwls\tO\nfly\tO\n\nYes\tO\n\n',
  ],
  conllx: [CONLLX + CONLLX],
  brackets: [PENN, PSD, '(ROOT (S (NP a b) (V c)))\n(X y) (Z w)\n'],
  tiger: [TIGER],
  negra: [NEGRA, '#BOS 1\nJa\tITJ\t--\t--\t500\n#500\tS\t--\t--\t0\n#EOS 1\n'],
  tagged: ['Owls/NOUN fly/VERB ./PUNCT\n1/2/NUM "/PUNCT\n', 'Owls_NNS fly_VBP\nYes_UH !_.\n'],
  text: ['Dr. Lee’s owl—see www.a.example—flew 3.5 km. “Why?” she\nasked…\n\n猫头鹰飞了。นกฮูกบิน\n', "a=b c-d\n'e f'\n"],
  table: [
    TABLE,
    'Text;Gloss;Translation\n"Baykuş-lar (uçar).";owl-PL fly;"Owls\nfly"\n',
    '1\tOwls\tNOUN\n2\tfly\tVERB\n\n1\tYes\tINTJ\n',
  ],
  flextext: [FLEXTEXT],
  toolbox: [TOOLBOX],
};
