'use client';
import { Row } from './row.jsx';

export default () => <Row x-for={n in 2} n={n} />;
